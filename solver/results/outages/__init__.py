"""The outage check: what each single outage does to any plan, whatever security it was made under."""
