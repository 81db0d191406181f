"""The local web page and its JSON routes. They read the database and never write to it."""
