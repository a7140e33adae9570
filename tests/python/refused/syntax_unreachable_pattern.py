match 1:
    case anything:
        pass
    case 1:
        pass
