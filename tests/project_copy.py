"""A copy of the project that a test may change and build."""

import os
import shutil
import subprocess
import sys

from tests.built_site import ROOT

_PARTS = (
    *("calculator", "docs", "site_templates"),
    *("mkdocs.yml", "pyproject.toml", "hatch_build.py", "README.md", "LICENSE"),
)


def copy_project(folder):
    folder.mkdir(parents=True, exist_ok=True)
    for name in _PARTS:
        if (ROOT / name).is_dir():
            shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
        else:
            shutil.copy(ROOT / name, folder / name)
    return folder


def run_site(project, *arguments, pages="", **environment):
    """`cablespec site …` with the project's own package."""
    settings = {"PYTHONPATH": project / "calculator", "CABLESPEC_PAGES": pages, **environment}
    return subprocess.run(
        [sys.executable, "-m", "cablespec", "site", *map(str, arguments)],
        env={**os.environ, "CABLESPEC_LANG": "en", **{name: str(value) for name, value in settings.items()}},
        capture_output=True,
        encoding="utf-8",
        timeout=900,
    )


def build(project, folder, pages="", **environment):
    done = run_site(project, "build", "-d", folder, pages=pages, **environment)
    assert done.returncode == 0, done.stderr
    return folder


def replace_once(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), encoding="utf-8")
