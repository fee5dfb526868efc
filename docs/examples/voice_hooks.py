"""Text hooks for Pipecat and LiveKit Agents that call the service. They need only the standard library."""
import asyncio
import json
import logging
import os
from collections.abc import AsyncIterable, AsyncIterator
from urllib.parse import urlsplit
from urllib.request import Request, urlopen

URL = os.environ.get("NORMALIZER_URL", "http://127.0.0.1:8080")


async def speakable_sentence(text: str, aggregation_type: str) -> str:
    """For Pipecat, which calls it once a sentence."""
    request = Request(f"{URL}/normalize", text.encode(), {"Content-Type": "text/markdown", "Accept": "text/plain"})

    def call() -> str:
        with urlopen(request, timeout=2) as response:
            return response.read().decode()

    try:
        return await asyncio.to_thread(call)
    except OSError:  # Pipecat drops the text of a hook that raises.
        logging.exception("The sentence is spoken as written")
        return text


async def speakable_stream(text: AsyncIterable[str]) -> AsyncIterator[str]:
    """For LiveKit, which calls it once a turn. Each sentence comes back while the model is still writing."""
    url = urlsplit(URL)
    reader, writer = await asyncio.open_connection(url.hostname, url.port or 80)
    writer.write(
        f"POST /normalize/stream HTTP/1.1\r\nHost: {url.netloc}\r\n"
        "Content-Type: text/markdown\r\nTransfer-Encoding: chunked\r\n\r\n".encode()
    )

    async def send() -> None:
        try:
            async for piece in text:
                if data := piece.encode():  # An empty chunk would end the body.
                    writer.write(b"%x\r\n%s\r\n" % (len(data), data))
                    await writer.drain()
        finally:
            writer.write(b"0\r\n\r\n")

    sending = asyncio.create_task(send())
    try:
        status = (await reader.readuntil(b"\r\n\r\n")).splitlines()[0].decode()
        if " 200 " not in status:
            raise RuntimeError(f"The normalizer answered {status}")
        rest = b""
        while size := int(await reader.readuntil(b"\r\n"), 16):
            *lines, rest = (rest + (await reader.readexactly(size + 2))[:-2]).split(b"\n")
            for message in map(json.loads, lines):
                if message["type"] == "error":
                    raise RuntimeError(message["detail"])
                if message["type"] == "sentence":
                    yield message["separator"] + message["text"]
        await sending
    finally:
        sending.cancel()
        writer.close()
