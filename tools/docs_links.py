"""A MkDocs hook for links from the manual to other files of the repository.

The site holds only docs/, so such a link becomes its text and the file's path.
"""

import logging
import re
from pathlib import Path

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.structure.pages import Page

log = logging.getLogger("mkdocs.hooks.docs_links")


def on_page_markdown(markdown: str, page: Page, config: MkDocsConfig, **_: object) -> str:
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
