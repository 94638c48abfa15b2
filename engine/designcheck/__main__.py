from designcheck.cli.app import main

main()
