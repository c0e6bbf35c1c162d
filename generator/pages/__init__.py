"""Turns books into HTML. This is the only stage that knows Jinja.

`plan` lists the pages of each volume before any is written. Links between pages, versions and languages are
made from those lists, so none leads to a page that does not exist. `render` then runs a template for each
page.

Templates hold markup and little logic. They are handed `nav` for the header's links, `views` for what must be
worked out first, and `rich` for texts. Term rows come as finished HTML from `rows`, because a volume has
20,000 and a template would be slow. Text from a source is always escaped.

A template names only its own styles and scripts. `scripts` knows what those need, and `assets` joins them
into one file of each kind. A publisher may override any template or static file, so the names that a released
template used keep working, even where ours no longer use them.
"""
