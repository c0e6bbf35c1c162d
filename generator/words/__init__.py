"""Word tables: a small vector for each word, by which a browser finds what is near in meaning."""
