# Exceptions as control flow, and an iterator written as a class.
class Overdrawn(Exception):
    pass


class Requests:
    def __init__(self, count):
        self.left = count

    def __iter__(self):
        return self

    def __next__(self):
        if self.left == 0:
            raise StopIteration
        self.left -= 1
        return self.left % 53, "none" if self.left % 17 == 0 else str(self.left % 200 - 99)


def apply(balances, account, amount):
    balance = balances[account] + int(amount)
    if balance < 0:
        raise Overdrawn(account)
    balances[account] = balance


balances = {account: 100 for account in range(50)}
refused = unknown = malformed = 0
for account, amount in Requests(6000000):
    try:
        apply(balances, account, amount)
    except Overdrawn:
        refused += 1
    except KeyError:
        unknown += 1
    except ValueError:
        malformed += 1
print(refused, unknown, malformed, sum(balances.values()))
