"""Downloads, from a mirror on the loopback address that can be made to misbehave."""

import base64
import hashlib
import http.server
import io
import json
import tarfile
from concurrent.futures import ThreadPoolExecutor

import pytest

from cablespec.site import cache, vendor
from cablespec.site.errors import BuildError
from tests.browser.harness import serve

pytestmark = pytest.mark.slow


def packed(text):
    files = {"package.json": '{"name": "sample", "version": "1.0.0"}', "index.js": text}
    output = io.BytesIO()
    with tarfile.open(fileobj=output, mode="w:gz") as archive:
        for name, content in files.items():
            member = tarfile.TarInfo(f"package/{name}")
            member.size = len(content)
            archive.addfile(member, io.BytesIO(content.encode()))
    return output.getvalue()


GENUINE = packed("genuine")


@pytest.fixture
def mirror(tmp_path, monkeypatch):
    class Mirror(http.server.SimpleHTTPRequestHandler):
        archive, cut_short, requests = GENUINE, False, 0

        def do_GET(self):
            Mirror.requests += 1
            if self.path.endswith(".tgz"):
                body = self.archive
            else:
                version = {"name": "sample", "version": "1.0.0", "dist": {"tarball": f"{url}sample.tgz"}}
                body = json.dumps({"name": "sample", "versions": {"1.0.0": version}}).encode()
            self.send_response(200)
            self.send_header("Content-Length", str(len(body)))
            self.end_headers()
            self.wfile.write(body[:-40] if self.cut_short and body is self.archive else body)

        def log_message(self, *args):
            pass

    pin = vendor.Pin("1.0.0", base64.b64encode(hashlib.sha512(GENUINE).digest()).decode())
    monkeypatch.setitem(vendor.PINS, "sample", pin)
    monkeypatch.setenv("CABLESPEC_CACHE", str(tmp_path / "cache"))
    for name in ("CABLESPEC_OFFLINE", "CABLESPEC_KIT"):
        monkeypatch.delenv(name, raising=False)
    with serve(tmp_path, Mirror) as url:
        monkeypatch.setenv("npm_config_registry", url)
        monkeypatch.setenv("npm_config_noproxy", "127.0.0.1")
        yield Mirror


def content():
    return (vendor.npm_package("sample") / "index.js").read_text()


def cached_files():
    return [path for path in cache.folder().rglob("*") if path.is_file()]


def test_the_users_mirror_is_asked_once(mirror):
    assert content() == "genuine"
    asked = mirror.requests
    assert content() == "genuine"
    assert mirror.requests == asked > 0


@pytest.mark.parametrize(
    ("fault", "message"),
    [({"archive": packed("altered")}, "pinned hash"), ({"cut_short": True}, "could not be downloaded")],
)
def test_a_bad_download_is_refused_and_never_cached(mirror, fault, message):
    for name, value in fault.items():
        setattr(mirror, name, value)
    with pytest.raises(BuildError, match=message):
        content()
    assert cached_files() == []
    mirror.archive, mirror.cut_short = GENUINE, False
    assert content() == "genuine"


def test_a_damaged_cache_is_mended(mirror):
    content()
    for path in cached_files():
        path.write_bytes(path.read_bytes()[:3])
    assert content() == "genuine"


def test_offline_uses_the_kit_and_never_the_network(mirror, tmp_path, monkeypatch):
    monkeypatch.setenv("CABLESPEC_OFFLINE", "1")
    monkeypatch.setenv("CABLESPEC_KIT", str(tmp_path / "kit"))
    with pytest.raises(BuildError, match="cablespec site kit"):
        content()
    in_kit = tmp_path / "kit" / "npm" / "sample-1.0.0.tgz"
    cache.write_whole(in_kit, GENUINE[:-1])
    with pytest.raises(BuildError, match=r"kit.npm.sample-1.0.0.tgz does not match"):
        content()
    assert cached_files() == []
    in_kit.write_bytes(GENUINE)
    assert content() == "genuine"
    assert mirror.requests == 0


def test_builds_may_share_an_empty_cache(mirror):
    with ThreadPoolExecutor(3) as pool:
        assert list(pool.map(lambda _: content(), range(3))) == ["genuine"] * 3


def test_a_damaged_entry_is_made_again(mirror):
    assert cache.remember("entry", lambda: b"first") == b"first"
    assert cache.remember("entry", lambda: b"second") == b"first"
    (path,) = cached_files()
    path.write_bytes(path.read_bytes()[:-1])
    assert cache.remember("entry", lambda: b"third") == b"third"
