"""What the formats share: paragraphs as runs, markup, escapes, XML and archives."""
