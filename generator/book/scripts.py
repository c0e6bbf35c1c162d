"""Data for the site's scripts is JavaScript, not JSON, because a page opened from disk cannot fetch."""

import json

# A browser should prepare so many in one go without a pause that a reader would notice. It is a judgement.
ACCEPTED_TERMS_A_PART = 5000


def as_script(address: str, data: object) -> tuple[str, str]:
    """Returns the address with a script that hands the data to the page."""
    text = json.dumps(data, ensure_ascii=False, check_circular=False, separators=(",", ":"))
    return address, f"nicepress.provide({json.dumps(address)},{text});\n"
