"""Names that our templates do without, and that a publisher's copies of released ones still use."""

from ..book.markdown import WELCOME
from ..language.names import direction, language_name
from ..language.order import OTHER_LETTER
from ..model.text import Link, Subject, item_letter, new_text, old_text
from . import change_views, navigation
from .plan import first_letter_page

RELEASED_NAMES: dict[str, object] = {
    "navigation": navigation,
    "change_views": change_views,
    "first_letter_page": first_letter_page,
    "language_name": language_name,
    "direction": direction,
    "new_text": new_text,
    "old_text": old_text,
    "Link": Link,
    "item_letter": item_letter,
    "by_role": change_views.by_role,
    "new_set": set,
    "Subject": Subject,
    "OTHER_LETTER": OTHER_LETTER,
    "WELCOME": WELCOME,
}
