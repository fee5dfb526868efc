"""A live stream over a chunked POST: python3 stream.py [URL]"""
import json
import sys
from http.client import HTTPConnection
from threading import Thread
from urllib.parse import urlsplit

base = sys.argv[1] if len(sys.argv) > 1 else "http://127.0.0.1:8080"
# Any iterable of strings will do, such as a language model's output.
pieces = ["It costs $6.", "75. It ope", "ned in 1995."]

connection = HTTPConnection(urlsplit(base).netloc)
connection.putrequest("POST", "/normalize/stream")
connection.putheader("Content-Type", "text/markdown")
connection.putheader("Transfer-Encoding", "chunked")
connection.endheaders()
upload = connection.sock.dup()
response = connection.getresponse()
if response.status != 200:
    sys.exit(json.load(response)["detail"])


def send() -> None:
    with upload:
        for piece in filter(None, pieces):  # An empty chunk would end the body.
            data = piece.encode()
            upload.sendall(b"%x\r\n%s\r\n" % (len(data), data))
        upload.sendall(b"0\r\n\r\n")


# http.client would send the whole body before it reads, so another thread does the sending.
Thread(target=send, daemon=True).start()
for line in response:
    message = json.loads(line)
    if message["type"] == "sentence":
        print(message["text"])
    elif message["type"] == "error":
        sys.exit(message["detail"])
