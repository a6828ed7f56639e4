from exerbook_api.cli import main

main()
