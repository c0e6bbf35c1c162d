<?xml version="1.0" encoding="UTF-8"?>
<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
<url><loc>{{ settings.base_url }}{{ addresses.LANDING }}</loc></url>
{% for book in site.books.values() %}
{% for address in book.pages %}
<url><loc>{{ settings.base_url }}{{ book.folder }}{{ address }}</loc></url>
{% endfor %}
{% endfor %}
</urlset>
