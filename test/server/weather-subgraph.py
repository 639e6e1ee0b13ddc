"""A federation subgraph with nothing but Python's standard library. It prints its port."""

import base64
import hashlib
import hmac
import json
import re
import sys
from http.server import BaseHTTPRequestHandler, HTTPServer

SECRET = sys.argv[1].encode()
SDL = """
extend schema @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key"])
type Query { forecaster: String }
type SiteType @key(fields: "id") { id: ID! temperature: Int }
"""


def encoded(data):
    return base64.urlsafe_b64encode(data).rstrip(b"=").decode()


def claims_of(token, body):
    head, payload, signature = token.split(".")
    expected = hmac.new(SECRET, f"{head}.{payload}".encode(), hashlib.sha256).digest()
    claims = json.loads(base64.urlsafe_b64decode(payload + "=="))
    assert hmac.compare_digest(signature, encoded(expected))
    assert claims["digest"] == encoded(hashlib.sha256(body).digest())
    return claims


def answer(request, user):
    if "_service" in request["query"]:
        return {"_service": {"sdl": SDL}}
    if re.search(r"\b_entities\b", request["query"]):
        [sites] = request["variables"].values()
        return {"_entities": [{**site, "temperature": int(site["id"]) + 10} for site in sites]}
    return {"__typename": "Query", "forecaster": f"Asked by {user}"}


class Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        body = self.rfile.read(int(self.headers["Content-Length"]))
        claims = claims_of(self.headers["Authorization"].split()[1], body)
        self.send_response(200)
        self.end_headers()
        self.wfile.write(json.dumps({"data": answer(json.loads(body), claims["sub"])}).encode())

    def log_message(self, *_):
        pass


server = HTTPServer(("127.0.0.1", 0), Handler)
print(server.server_port, flush=True)
server.serve_forever()
