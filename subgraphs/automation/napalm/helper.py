"""Asks one device for facts through NAPALM. Reads a JSON request, and prints a JSON answer."""

import contextlib
import json
import sys


def ask(connection, method):
    try:
        if not method.startswith("get_") or not hasattr(connection, method):
            raise NotImplementedError
        return getattr(connection, method)()
    except NotImplementedError:
        return {"error": f"The driver does not have {method}."}
    except Exception as error:
        return {"error": f"{method} failed: {error}"}


def answer(request):
    try:
        import napalm
    except ImportError:
        return {"error": f"NAPALM is not installed. Run: {sys.executable} -m pip install napalm"}
    try:
        connection = napalm.get_network_driver(request["driver"])(
            hostname=request["host"],
            username=request["username"],
            password=request["password"],
            timeout=request["timeout"],
            optional_args=request["optional_args"],
        )
        connection.open()
    except Exception as error:
        return {"error": f"Cannot connect to {request['host']}: {error}"}
    try:
        return {"results": {method: ask(connection, method) for method in request["methods"]}}
    finally:
        with contextlib.suppress(Exception):
            connection.close()


if __name__ == "__main__":
    # Some drivers print, which would spoil the answer.
    with contextlib.redirect_stdout(sys.stderr):
        reply = answer(json.load(sys.stdin))
    json.dump(reply, sys.stdout, default=str)
