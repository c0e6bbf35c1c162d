"""The term index, which the browser matches, and Pagefind's index of the prose."""
