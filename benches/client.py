"""As much of an editor as it takes to time `nfa lsp` through its real input and output."""

import json
import os
import re
import subprocess
import time
from collections.abc import Callable
from pathlib import Path
from select import select
from typing import Any, Self

URI = "file:///homework.nfa"
PATIENCE = 30

Json = dict[str, Any]


class Client:
    """Opens one document. Its times are in ms, and end when a message's last byte has come."""

    def __init__(self, binary: str, text: str) -> None:
        self.started = time.perf_counter()
        self.server = subprocess.Popen([binary, "lsp"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0)
        self.unread = b""
        self.arrived = self.started
        self.version = self.last_request = 0
        capabilities = {"textDocument": {"hover": {"contentFormat": ["markdown"]}, "publishDiagnostics": {}}}
        self.request("initialize", {"processId": os.getpid(), "capabilities": capabilities})
        self.send("initialized", {})
        self.send(
            "textDocument/didOpen", {"textDocument": {"uri": URI, "languageId": "nfa", "version": 0, "text": text}}
        )

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.server.kill()
        self.server.communicate()

    def send(self, method: str, params: Json, **more: int) -> None:
        assert self.server.stdin
        body = json.dumps({"jsonrpc": "2.0", "method": method, "params": params, **more}).encode()
        unsent = b"Content-Length: %d\r\n\r\n%b" % (len(body), body)
        while unsent:
            unsent = unsent[os.write(self.server.stdin.fileno(), unsent) :]

    def receive(self, is_wanted: Callable[[Json], bool]) -> Json:
        assert self.server.stdout
        while True:
            header = re.match(rb"Content-Length: (\d+).*?\r\n\r\n", self.unread, re.DOTALL)
            if header and len(self.unread) >= (end := header.end() + int(header[1])):
                message: Json = json.loads(self.unread[header.end() : end])
                self.unread = self.unread[end:]
                if is_wanted(message):
                    return message
            elif select([self.server.stdout], [], [], PATIENCE)[0] and (more := self.server.stdout.read(1 << 16)):
                self.arrived = time.perf_counter()
                self.unread += more
            else:
                raise SystemExit("the server did not send what was expected")

    def request(self, method: str, params: Json) -> tuple[Any, float]:
        self.last_request += 1
        sent = time.perf_counter()
        self.send(method, params, id=self.last_request)
        reply = self.receive(lambda message: message.get("id") == self.last_request and "method" not in message)
        return reply["result"], (self.arrived - sent) * 1000

    def replace(self, line: int, column: int, length: int, text: str, *, lines: int = 0) -> float:
        """Sends an edit, and returns when."""
        self.version += 1
        ends = {
            "start": {"line": line, "character": column},
            "end": {"line": line + lines, "character": column + length},
        }
        document = {"uri": URI, "version": self.version}
        sent = time.perf_counter()
        self.send(
            "textDocument/didChange", {"textDocument": document, "contentChanges": [{"range": ends, "text": text}]}
        )
        return sent

    def await_error(self, code: str | None, since: float) -> float:
        """Waits for this version's diagnostics to have an error of this code, or for None, no error."""

        def is_wanted(message: Json) -> bool:
            if message.get("method") != "textDocument/publishDiagnostics":
                return False
            errors = {found["code"] for found in message["params"]["diagnostics"] if found["severity"] == 1}
            return message["params"].get("version") == self.version and (code in errors if code else not errors)

        self.receive(is_wanted)
        return (self.arrived - since) * 1000

    def cpu_time(self) -> float:
        """Of all its threads, from the clock that Linux keeps for each process."""
        return time.clock_gettime(~self.server.pid << 3 | 2) * 1000

    def await_idle(self) -> None:
        before = -1.0
        while (now := self.cpu_time()) - before > 0.5:
            before = now
            time.sleep(0.2)

    def memory(self) -> float:
        """Resident, in MiB."""
        pages = int(Path(f"/proc/{self.server.pid}/statm").read_text().split()[1])
        return pages * os.sysconf("SC_PAGE_SIZE") / 2**20
