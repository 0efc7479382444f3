import pytest

from dupex_spacy.readers import read


@pytest.fixture
def write(tmp_path, monkeypatch):
    """Write a file into an empty working folder, and give its name back."""
    monkeypatch.chdir(tmp_path)

    def write(name, content):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return name

    return write


@pytest.fixture
def sections(write):
    return lambda name, content, **options: read(write(name, content), **options)


@pytest.fixture
def text(sections):
    return lambda *file, **options: "\n".join(s.text for s in sections(*file, **options))
