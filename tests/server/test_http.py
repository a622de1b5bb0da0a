import json
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from http.client import HTTPConnection, HTTPResponse
from threading import Barrier

import pytest

FORM = {"Content-Type": "application/x-www-form-urlencoded"}
MULTIPART = {"Content-Type": "multipart/form-data; boundary=B"}
CLIENTS = 20


def multipart(data, filename=b""):
    start = b"--B\r\nContent-Disposition: form-data; name="
    return b'%s"output"\r\n\r\nvertical\r\n%s"data"%s\r\n\r\n%s\r\n--B--\r\n' % (start, start, filename, data)


@pytest.mark.parametrize(
    ("method", "query", "body", "headers"),
    [
        ("GET", "?data=D%C4%9Bti+sp%C3%AD&output=vertical", None, {}),
        ("POST", "", b"data=D%C4%9Bti+sp%C3%AD&output=vertical", FORM),
        ("POST", "?output=vertical", "data=Děti spí".encode(), FORM),
        ("POST", "", multipart("Děti spí".encode()), MULTIPART),
        ("POST", "", multipart("Děti spí\r\n".encode("utf-8-sig"), b'; filename="a.txt"'), MULTIPART),
    ],
)
def test_each_way_to_send_parameters(server, method, query, body, headers):
    assert server.send(method, "/tokenize" + query, body, headers).json()["result"] == "Děti\nspí\n\n"


def test_unescaped_letters_in_the_address(server):
    with socket.create_connection(("127.0.0.1", server.port)) as connection:
        for _ in range(2):  # the connection is kept
            connection.sendall("GET /tokenize?output=vertical&data=Děti HTTP/1.1\r\nHost: a\r\n\r\n".encode())
            response = HTTPResponse(connection)
            response.begin()
            assert json.load(response)["result"] == "Děti\n\n"


@pytest.mark.parametrize(
    ("body", "headers", "status", "reason"),
    [
        ("data=a\nDěti".encode("cp1250"), FORM, 400, "not in UTF-8 (line 2)"),
        (multipart("pes".encode("utf-16-le")), MULTIPART, 400, "UTF-16"),
        (b"data=a&data=b", FORM, 400, "given twice"),
        (multipart(b"pes")[:-9], MULTIPART, 400, "ends before its last boundary"),
        (b"data=pes", MULTIPART, 400, "malformed"),
        (multipart(b"pes"), {"Content-Type": "multipart/form-data"}, 400, "malformed"),
        (b'{"data": "pes"}', {"Content-Type": "application/json"}, 415, "not application/json"),
    ],
)
def test_bad_bodies(server, body, headers, status, reason):
    reply = server.send("POST", "/tag", body, headers)
    assert reply.status == status
    assert reason in reply.text


def test_other_paths_and_methods(server):
    assert server.get("/page/words.py").status == 404
    assert server.send("PUT", "/tag").status == 405


def test_size_limit(small_server):
    fitting = b"data=" + b"a" * 995
    assert small_server.send("POST", "/tokenize", fitting, FORM).status == 200
    refusal = small_server.send("POST", "/tokenize", fitting + b"a", FORM)
    assert refusal.status == 413
    assert "1000 bytes" in refusal.text
    in_chunks = iter([fitting, b"a"])  # its length is not announced
    assert small_server.send("POST", "/tokenize", in_chunks, FORM).status == 413
    assert small_server.get("/tokenize", data="a" * 1000).status == 414


def test_any_origin_may_call(server):
    origin = {"Origin": "https://example.org"}
    for path in ("/models", "/tag", "/listPairs"):  # a refusal too
        assert server.send("GET", path, headers=origin).headers["Access-Control-Allow-Origin"] == "*"
    asking = {
        **origin,
        "Access-Control-Request-Method": "POST",
        "Access-Control-Request-Headers": "content-type",
    }
    preflight = server.send("OPTIONS", "/translate", headers=asking)
    assert preflight.status == 200
    assert "POST" in preflight.headers["Access-Control-Allow-Methods"]


def test_concurrent_clients_each_get_their_own_answers(server):
    together = Barrier(CLIENTS)

    def client(number):
        together.wait()
        for turn in range(5):
            mark = f"{number}{turn}"
            text = f"Pekař peče housky. Je rok {mark}."
            tagged = server.result("/tag", text, output="vertical")
            assert "housky\thouska\tNNFP4" in tagged and f"\n{mark}\t" in tagged
            reply = server.post("/translate", langpair="ces|slk", q=text).json()
            assert reply["responseData"]["translatedText"] == f"Pekár pečie žemle. Je rok {mark}."
            assert server.result("/generate", "houska\tNNFP2").startswith("housek\t")

    with ThreadPoolExecutor(CLIENTS) as pool:
        list(pool.map(client, range(CLIENTS)))


def test_a_huge_result_is_streamed_and_holds_nobody_up(server):
    with closing(HTTPConnection("127.0.0.1", server.port, timeout=120)) as slow:
        slow.request("POST", "/generate", ("data=" + "mladý\n" * 100_000).encode(), FORM)  # over a gigabyte
        assert slow.getresponse().read(9) == b'{"model":'
        assert server.get("/models").status == 200


def test_a_taken_port_is_one_line(server, run_morph):
    result = run_morph("serve", "--port", server.port)
    assert result.exit_code == 1
    assert result.stderr.startswith(f"Error: cannot listen on 127.0.0.1, port {server.port}: ")


def test_a_bad_lexicon_stops_the_start(server, run_morph, write_file):
    result = run_morph("serve", "--port", server.port, "--lexicon", write_file("own.lex", "blorf\tnothing\n"))
    assert result.exit_code == 1
    assert "own.lex:1" in result.stderr


@pytest.mark.parametrize("package", ["morph", "cz_sk_transfer"])
def test_a_missing_extra_is_named(package):
    program = f"import sys; sys.modules['starlette'] = None; from {package}.cli import main; main()"
    done = subprocess.run(
        [sys.executable, "-c", program, "serve"], capture_output=True, text=True, timeout=120
    )
    assert done.returncode == 1
    assert done.stderr == "Error: the server needs an extra: pip install 'czsk-morph[server]'\n"


def test_only_the_named_origins_may_call(guarded_server):
    def call(**headers):
        return guarded_server.send("GET", "/models", headers=headers)

    assert (
        call(Origin="https://shop.example").headers["Access-Control-Allow-Origin"] == "https://shop.example"
    )
    assert call().status == call(Origin=guarded_server.url.rstrip("/")).status == 200
    for origin in ("https://other.example", "http://shop.example", "null"):
        refused = call(Origin=origin)
        assert (refused.status, refused.headers["Access-Control-Allow-Origin"]) == (403, None)
    assert guarded_server.get("/listPairs", callback="f").status == 403
