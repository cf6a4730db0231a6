"""What the site's search is made from: the pages' text, the glossary, and the ways that codes begin."""
