"""The policy and the recipes, read from the docs so that the tests hold the docs to account."""

import re
from pathlib import Path

_DOCS = (Path(__file__).resolve().parents[2] / "docs" / "hosting.md").read_text(encoding="utf-8")
POLICY, NGINX_RECIPE, APACHE_RECIPE = (
    re.search(rf"```{kind}\n(.*?)\n```", _DOCS, re.DOTALL)[1] for kind in ("text", "nginx", "apache")
)
