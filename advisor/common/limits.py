"""Sizes past which input is refused unread. docs/deployment.md states them."""

MAX_DOCUMENT_BYTES = 64 * 1024
MAX_NESTING = 12
MAX_TEXT_LENGTH = 200
MAX_LIST_ITEMS = 50
MAX_REPORTED_UNKNOWN_FIELDS = 20
MAX_RULE_FILE_BYTES = 1024 * 1024
MAX_LIST_BYTES = 20 * 1024 * 1024
MAX_UNPACKED_BYTES = 200 * 1024 * 1024
MAX_ROWS = 200_000
MAX_COLUMNS = 200
MAX_TABLES = 200
MAX_KEPT_WORKBOOK_BYTES = 40 * 1024 * 1024  # of sheets, unpacked; a larger workbook comes back plain
