"""The reference of a spec: its page, and that page as Markdown, a site or terminal text."""
