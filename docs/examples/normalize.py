"""One request: python3 normalize.py [URL]"""
import json
import sys
from urllib.error import HTTPError
from urllib.request import Request, urlopen

base = sys.argv[1] if len(sys.argv) > 1 else "http://127.0.0.1:8080"

body = json.dumps({"ssml": "<speak>Pay $5.</speak>"}).encode()
try:
    with urlopen(Request(f"{base}/normalize", body, {"Content-Type": "application/json"})) as response:
        print(json.load(response)["text"])
except HTTPError as error:
    sys.exit(json.load(error)["detail"])
