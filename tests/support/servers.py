"""A web server on 127.0.0.1 whose files, headers and troubles a test sets."""

import threading
from collections import Counter
from contextlib import contextmanager
from hashlib import sha256
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer


def with_etag(content):
    return {"ETag": f'"{sha256(content).hexdigest()}"'}


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        server, path = self.server, self.path
        server.asked[self.command, path] += 1
        if server.troubles.get(path):
            trouble = server.troubles[path].pop(0)
            return trouble and self.answer(trouble[0], b"", trouble[1])
        if path in server.files:
            return self.answer(200, server.files[path], server.headers_for(server.files[path]))
        folder = path.rstrip("/") + "/"
        below = [name.removeprefix(folder) for name in server.files if name.startswith(folder)]
        links = {"".join(name.partition("/")[:2]) for name in below}
        page = "".join(f'<a href="{link}">x</a>' for link in ["?C=N", *links])
        return self.answer(200 if below else 404, page.encode(), {"Content-Type": "text/html"})

    def do_HEAD(self):
        return self.do_GET() if self.server.takes_head else self.answer(405, b"", {})

    def answer(self, status, content, headers):
        self.send_response_only(status)
        usual = {"Content-Length": len(content), "Content-Type": "application/octet-stream"}
        for name, value in (usual | {"Date": self.date_time_string()} | headers).items():
            self.send_header(name, value)
        self.end_headers()
        if self.command == "GET":
            self.wfile.write(content)


@contextmanager
def serving():
    """`troubles[path]` lists the next answers, as (status, headers) or None to hang up."""
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.files, server.troubles, server.asked = {}, {}, Counter()
        server.headers_for, server.takes_head = with_etag, True
        server.url = f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()
