"""The pages of cash flows, bills and scenarios' costs."""
