# Generated from the wsr98d spec by `radarcodec generate`. Do not edit.
"""WSR-98D base data and products. The standard format of China's weather radars. Common blocks
describe the site, the task and its cuts; radials or a product follow. Nothing is padded or aligned.
"""
