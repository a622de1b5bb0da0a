"""Real servers, started as users start them, on free ports of the loopback interface."""

import json
import re
import subprocess
import sys
from contextlib import closing, contextmanager
from http.client import HTTPConnection
from typing import NamedTuple
from urllib.parse import urlencode

import pytest

import cz_sk_transfer

PACKAGES = {"morph": "morph", "translate": "cz_sk_transfer"}


class Reply(NamedTuple):
    status: int
    headers: object
    text: str

    def json(self):
        return json.loads(self.text)


class Server:
    def __init__(self, port):
        self.port = port
        self.url = f"http://127.0.0.1:{port}/"

    def send(self, method, path, body=None, headers=None):
        with closing(HTTPConnection("127.0.0.1", self.port, timeout=120)) as connection:
            connection.request(method, path, body, headers or {})
            response = connection.getresponse()
            return Reply(response.status, response.headers, response.read().decode())

    def get(self, path, **parameters):
        return self.send("GET", f"{path}?{urlencode(parameters)}")

    def post(self, path, **parameters):
        return self.send(
            "POST", path, urlencode(parameters), {"Content-Type": "application/x-www-form-urlencoded"}
        )

    def post_json(self, path, **members):
        return self.send("POST", path, json.dumps(members), {"Content-Type": "application/json"})

    def result(self, path, data, **parameters):
        reply = self.post(path, data=data, **parameters)
        assert reply.status == 200, reply.text
        return reply.json()["result"]


@contextmanager
def running(command, *options):
    arguments = [sys.executable, "-m", PACKAGES[command], "serve", "--port", "0", *map(str, options)]
    with subprocess.Popen(arguments, stderr=subprocess.PIPE, encoding="utf-8") as process:
        try:
            announcement = process.stderr.readline()
            address = re.match(r"Serving on http://127\.0\.0\.1:(\d+)/", announcement)
            assert address, announcement
            yield Server(int(address[1]))
        finally:
            process.terminate()
        assert "Traceback" not in process.stderr.read()


@pytest.fixture(scope="session")
def server(tmp_path_factory):
    for pair in cz_sk_transfer.pairs():
        cz_sk_transfer.Translator(pair=pair)  # a checkout builds its images first
    glossary = tmp_path_factory.mktemp("server") / "glossary.tsv"
    glossary.write_text("tramvaj\tšalina\n", encoding="utf-8")
    with running("translate", "--glossary", glossary, "--max-upload", 100_000) as started:
        yield started


@pytest.fixture(scope="session")
def guarded_server():
    with running("translate", "--pair", "sk-cs", "--allow-origin", "https://Shop.example:443/") as started:
        yield started


@pytest.fixture(scope="session")
def small_server(polish_model, tmp_path_factory):
    """`morph serve` with every option: Slovak with a word of its own, a compiled model, and a low limit."""
    lexicon = tmp_path_factory.mktemp("server") / "own.lex"
    lexicon.write_text("blorfa\tžena\n", encoding="utf-8")
    with running(
        "morph", "-l", "sk", "-l", polish_model, "--lexicon", lexicon, "--max-size", 1000
    ) as started:
        yield started
