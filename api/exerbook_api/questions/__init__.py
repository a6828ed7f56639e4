"""From a question in words to the calculator or the section that answers it."""
