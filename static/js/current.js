// This script leads from a lasting address to the version in force, with the query and the anchor.
"use strict";

location.replace(`${document.documentElement.dataset.target}${location.search}${location.hash}`);
