"""The header's parser, and a writer for each file that is made from the header."""
