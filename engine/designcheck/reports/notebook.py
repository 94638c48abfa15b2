def run_html(run: object) -> str:
    return ""
