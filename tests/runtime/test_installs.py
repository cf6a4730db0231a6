"""The package as users get it: installed in a clean environment, away from the checkout."""

import json
import os
import shutil
import subprocess
import sys
import venv
import zipfile

import pytest

import cablespec
from cablespec.site import folders
from tests.built_site import built_site
from tests.project_copy import copy_project, replace_once, run_site

pytestmark = pytest.mark.slow

# A new network namespace has only the loopback device.
NO_NETWORK = ["unshare", "--net", "--map-root-user"]


class Environment:
    def __init__(self, folder, prefix=(), with_pip=False):
        self.folder, self.prefix = folder, prefix
        venv.create(folder / "env", symlinks=os.name != "nt", with_pip=with_pip)
        self.scripts = folder / "env" / ("Scripts" if os.name == "nt" else "bin")
        self.variables = {"CABLESPEC_LANG": "en"}

    def run(self, *command, status=0):
        inherited = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
        done = subprocess.run(
            [*self.prefix, *map(str, command)],
            cwd=self.folder,
            env=inherited | self.variables,
            capture_output=True,
            encoding="utf-8",
            timeout=900,
        )
        assert done.returncode == status, done.stdout + done.stderr
        return done

    def pip(self, *arguments):
        return self.run(sys.executable, "-m", "pip", "--python", self.scripts / "python", *arguments)

    def cablespec(self, *arguments, status=0):
        return self.run(self.scripts / "cablespec", *arguments, status=status)

    def runs_every_tool(self):
        for tool in cablespec.all_tools():
            sheet = tool.run(tool.example)
            options = [f"--{name}={value}" for name, value in tool.example.items()]
            done = self.cablespec(tool.name, *options, "--json", status=int(sheet.verdict == "fail"))
            assert json.loads(done.stdout) == json.loads(json.dumps(sheet.to_dict("en")))

    def builds_the_site(self, *options):
        self.cablespec("site", "build", *options)
        site = self.folder / "site"
        assert pages(site) == pages(built_site())
        assert list(site.glob("assets/python/pyodide.asm.wasm.*"))


def pages(site):
    return [name for name in folders.files_in(site) if name.endswith(".html")]


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    return copy_project(tmp_path_factory.mktemp("project"))


@pytest.fixture(scope="module")
def kit(project, tmp_path_factory):
    folder = tmp_path_factory.mktemp("kit")
    done = run_site(project, "kit", "-d", folder)
    assert done.returncode == 0, done.stderr
    return folder


@pytest.fixture(scope="module")
def wheel(kit):
    (built,) = kit.glob("wheels/cablespec-*-py3-none-any.whl")
    return built


def test_the_wheel_is_typed_and_carries_the_sites_sources(wheel):
    names = zipfile.ZipFile(wheel).namelist()
    assert {"cablespec/py.typed", "cablespec/site/_project/mkdocs.yml"} <= set(names)


def test_the_wheel_alone_runs_every_tool_and_names_a_missing_extra(wheel, tmp_path):
    clean = Environment(tmp_path)
    clean.pip("install", "--no-index", wheel)
    assert clean.pip("list", "--format=freeze").stdout.split() == [f"cablespec=={cablespec.__version__}"]
    clean.runs_every_tool()
    for action in ("build", "serve", "zip", "kit"):
        assert '"cablespec[site]"' in clean.cablespec("site", action, status=2).stderr


def test_the_wheels_parsed_tables_spare_the_parser_and_never_outlive_an_edit(wheel, tmp_path):
    clean = Environment(tmp_path)
    clean.pip("install", "--no-index", wheel)
    script = (
        "import sys, cablespec\n"
        "sheet = cablespec.run('coax-loss', cable='HCAAY-50-12', frequency_mhz=1800, length_m=50)\n"
        "print(sheet.results['attenuation_db_100m'].text, 'tomllib' in sys.modules)"
    )
    assert clean.run(clean.scripts / "python", "-c", script).stdout.split() == ["11.23", "False"]
    (table,) = (tmp_path / "env").glob("[lL]ib/**/coax/tables/table-8.toml")
    replace_once(table, "11.23", "11.24")
    assert clean.run(clean.scripts / "python", "-c", script).stdout.split() == ["11.24", "True"]


def test_the_kit_installs_and_builds_with_only_loopback(kit, tmp_path):
    if not shutil.which("unshare") or subprocess.run([*NO_NETWORK, "true"]).returncode:
        pytest.skip("This system can't make a network namespace")
    isolated = Environment(tmp_path, NO_NETWORK)
    isolated.variables |= {"CABLESPEC_CACHE": str(tmp_path / "empty cache"), "CABLESPEC_KIT": ""}
    devices = isolated.run(sys.executable, "-c", "import socket; print(socket.if_nameindex())")
    assert devices.stdout.strip() == "[(1, 'lo')]"
    isolated.pip("install", "--no-compile", "--no-index", "--find-links", kit / "wheels", "cablespec[site]")
    isolated.runs_every_tool()

    for options in ([], ["--offline"]):
        refusal = isolated.cablespec("site", "build", *options, status=2).stderr
        assert "cablespec site kit" in refusal
        assert "Traceback" not in refusal
        assert not (tmp_path / "site").exists()

    isolated.builds_the_site("--offline", "--kit", kit)


def test_an_install_from_git_runs_every_tool_builds_and_makes_a_kit(project, kit, wheel, tmp_path):
    clean = Environment(tmp_path, with_pip=True)
    git = ["git", "-C", project, "-c", "user.name=Test", "-c", "user.email=test@example.invalid"]
    for arguments in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Everything"]):
        clean.run(*git, *arguments)
    # The other packages come from the kit only to save fetching them twice.
    clean.variables |= {"PIP_NO_INDEX": "1", "PIP_FIND_LINKS": (kit / "wheels").as_uri()}
    # Older versions of pip refuse a file address that names no host.
    address = project.as_uri().replace("file://", "git+file://localhost")
    clean.pip("install", "--no-compile", f"cablespec[site] @ {address}")
    clean.runs_every_tool()
    clean.builds_the_site()

    clean.cablespec("site", "kit")
    (repacked,) = tmp_path.glob("kit/wheels/cablespec-*.whl")
    assert sorted(zipfile.ZipFile(repacked).namelist()) == sorted(zipfile.ZipFile(wheel).namelist())
