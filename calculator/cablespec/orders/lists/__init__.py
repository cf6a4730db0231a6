"""Order lists: which columns hold what, each row checked, and the totals."""
