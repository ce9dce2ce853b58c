"""Why a bearing failed."""
