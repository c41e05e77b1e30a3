from gainloop._cli import main

raise SystemExit(main())
