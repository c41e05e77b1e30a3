"""Two corrections that MkDocs applies to each page of the manual."""

import logging
import re
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.pages import Page

log = logging.getLogger("mkdocs.hooks.docs_hooks")


def on_page_markdown(markdown: str, page: Page, config: MkDocsConfig, **_: object) -> str:
    """The site holds only docs/. So a link to another file becomes its text and the file's path."""
    docs = Path(config.docs_dir).resolve()

    def unlinked(link: re.Match[str]) -> str:
        target = (docs / page.file.src_uri).parent.joinpath(link["path"]).resolve()
        if target.is_relative_to(docs):
            return link[0]
        if not target.exists():
            log.warning("%s links to %s, which does not exist.", page.file.src_uri, link["path"])
        path = target.relative_to(docs.parent).as_posix()
        return (
            f"`{path}`" if path.endswith(link["text"].strip("`")) else f"{link['text']} (`{path}`)"
        )

    return re.sub(r"\[(?P<text>[^][]+)]\((?P<path>\.\./[^)#]+)[^)]*\)", unlinked, markdown)


def on_page_content(html: str, **_: object) -> str:
    """Leaves the defaults of arguments to the signatures.

    Beside a parameter, mkdocstrings shows the first of its choices as the default, or the default
    of the first parameter on its line. Both can be wrong.
    """
    return re.sub(r",\s+default:\s+<code>.*?</code>\s*", "", html)
