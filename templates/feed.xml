<?xml version="1.0" encoding="UTF-8"?>
{% set base = settings.base_url %}
<feed xmlns="http://www.w3.org/2005/Atom" xml:lang="{{ volume.language }}">
<id>{{ base }}{{ address }}</id>
<title>{{ site_title | for_xml }}</title>
<updated>{{ news[0].day }}T00:00:00Z</updated>
<author><name>{{ (publisher or site_title) | for_xml }}</name></author>
<link rel="self" type="application/atom+xml" href="{{ base }}{{ address }}"/>
<link href="{{ base }}{{ addresses.current_folder(volume.language) }}{{ addresses.FRONT }}"/>
{% if settings.licence %}
<link rel="license" href="{{ settings.licence | for_xml }}"/>
{% endif %}
<rights>{{ t("sample_notice" if version.is_sample else "credit") | for_xml }}</rights>
{% for entry in news %}
<entry>
<id>{{ base }}{{ entry.name }}</id>
<title>{{ entry.title | for_xml }}</title>
<updated>{{ entry.day }}T00:00:00Z</updated>
<link href="{{ base }}{{ entry.address }}"/>
<summary>{{ entry.summary | for_xml }}</summary>
</entry>
{% endfor %}
</feed>
