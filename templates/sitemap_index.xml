<?xml version="1.0" encoding="UTF-8"?>
<sitemapindex xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">
{% for address in sitemaps %}
<sitemap><loc>{{ settings.base_url }}{{ address }}</loc></sitemap>
{% endfor %}
</sitemapindex>
