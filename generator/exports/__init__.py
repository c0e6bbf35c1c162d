"""Terms and changes as files for spreadsheets and programs."""
