"""Model to HTML. The only stage that knows Jinja."""
