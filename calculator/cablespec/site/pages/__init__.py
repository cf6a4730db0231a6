"""One module for each kind of page; `cablespec.site.page` says how to add one."""
