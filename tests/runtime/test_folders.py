from pathlib import Path

import pytest

from cablespec.site import folders
from cablespec.site.errors import BuildError


def make(folder, files):
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)
    return folder


def held(folder):
    return {name: (folder / name).read_text() for name in folders.files_in(folder) if name != folders.LISTING}


@pytest.fixture
def site(tmp_path):
    folders.install(make(tmp_path / "first", {"index.html": "1", "old/page.html": "1"}), tmp_path / "site")
    return tmp_path / "site"


def test_a_rebuild_replaces_its_own_files_and_keeps_the_users(site, tmp_path):
    own = {"CNAME": "mine", ".git/HEAD": "mine", "downloads/prices.csv": "mine"}
    make(site, own)
    folders.install(make(tmp_path / "second", {"index.html": "2"}), site)
    assert held(site) == {"index.html": "2", **own}
    assert not (site / "old").exists()


def test_a_folder_that_no_build_made_is_left_alone(tmp_path):
    documents = make(tmp_path / "documents", {"index.html": "mine"})
    with pytest.raises(BuildError, match="was not made by this command"):
        folders.install(make(tmp_path / "built", {"index.html": "1"}), documents)
    assert held(documents) == {"index.html": "mine"}
    with pytest.raises(BuildError, match="is a file"):
        folders.check_destination(documents / "index.html")


def test_a_users_file_is_never_overwritten(site, tmp_path):
    before = held(make(site, {"notes.html": "mine"}))
    with pytest.raises(BuildError, match=r"notes\.html"):
        folders.install(make(tmp_path / "second", {"index.html": "2", "notes.html": "2"}), site)
    assert held(site) == before


def test_a_listing_cannot_reach_outside_its_folder(site, tmp_path):
    make(tmp_path, {"outside.txt": "mine"})
    (site / folders.LISTING).write_text(f"index.html\n../outside.txt\n{tmp_path / 'outside.txt'}\n")
    folders.install(make(tmp_path / "second", {"index.html": "2"}), site)
    assert (tmp_path / "outside.txt").read_text() == "mine"


@pytest.mark.parametrize("failing_move", range(6))
def test_an_interruption_at_any_step_leaves_the_previous_site(site, tmp_path, monkeypatch, failing_move):
    before, replace, moves = held(site), Path.replace, iter(range(100))

    def interrupted(source, target):
        if next(moves) == failing_move:
            raise KeyboardInterrupt
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", interrupted)
    with pytest.raises(KeyboardInterrupt):
        folders.install(make(tmp_path / "second", {"index.html": "2", "new/page.html": "2"}), site)
    assert held(site) == before
