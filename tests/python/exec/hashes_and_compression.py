import binascii
import copy
import hashlib
import io
import random
import zlib


def attempt(function, *args, **named):
    try:
        print(function(*args, **named))
    except Exception as error:
        print(type(error).__name__, error)


TEXT = b"Sphinx of black quartz, judge my vow. " * 40

for name in sorted(hashlib.algorithms_guaranteed) + ["SHA256", "sha512_256", "sha3-224"]:
    state = hashlib.new(name, TEXT[:7])
    twin = state.copy()
    state.update(memoryview(TEXT)[7:])
    shown = [it.hexdigest(9) if "shake" in name else it.hexdigest() for it in (state, twin)]
    print(state.name, state.digest_size, state.block_size, shown[0][-24:], shown[1][:12])
print(hashlib.md5().digest(), hashlib.sha1(bytearray(b"a"), usedforsecurity=False).hexdigest())
print(hashlib.blake2b(TEXT, digest_size=11, key=b"k", salt=b"s", person=b"p").hexdigest())
tree = dict(fanout=2, depth=3, leaf_size=99, node_offset=2**40 + 1, node_depth=1, inner_size=7)
print(hashlib.blake2s(TEXT, last_node=True, **tree).hexdigest(), hashlib.blake2s.SALT_SIZE)
print(hashlib.pbkdf2_hmac("sha256", b"secret", b"salt", 50, 45).hex())
print(hashlib.pbkdf2_hmac("sha1", TEXT, b"", 1).hex())
print(hashlib.file_digest(io.BytesIO(TEXT), "md5").hexdigest())
attempt(hashlib.sha256, "text")
attempt(hashlib.sha256, 5)
attempt(hashlib.new, "nothing")
attempt(hashlib.blake2s, digest_size=33)
attempt(hashlib.blake2b, key=bytes(65))
attempt(hashlib.pbkdf2_hmac, "md5", b"", b"", 0)
print(random.Random("seed").random(), random.Random(bytearray(b"x")).getrandbits(70))

for size in range(5):
    line = binascii.b2a_base64(b"\xff\x00\xfea"[:size])
    print(line, binascii.a2b_base64(line), binascii.b2a_uu(TEXT[:size], backtick=True))
for line in ("YQ", "Y", "Y Q=\n=junk", "=YWJj", "YW=Jj", "YWI=x", "é"):
    attempt(binascii.a2b_base64, line)
    attempt(binascii.a2b_base64, line, strict_mode=True)
print(binascii.hexlify(b"\x01\xab\xff", ":"), binascii.unhexlify("01aB"))
attempt(binascii.unhexlify, "abc")
attempt(binascii.unhexlify, "a c0")
print(binascii.a2b_uu(binascii.b2a_uu(TEXT[:44])), binascii.crc_hqx(TEXT, 7), binascii.crc32(TEXT))
attempt(binascii.a2b_uu, b"!!!!")
print(binascii.b2a_qp(b".\na b \r\n\xe9=_" + TEXT[:90], header=True))
print(binascii.a2b_qp(b"a=\r\nb=3d==_=4", header=True))

print(zlib.crc32(TEXT, -1), zlib.adler32(TEXT), zlib.compress(b""), zlib.compress(b"abc", 0))
for bits in (15, -15, 31, 9):
    packed = zlib.compress(TEXT, 9, bits)
    print(len(packed) < 100, zlib.decompress(packed, bits) == TEXT, packed[:2] if bits > 0 else "")
packer = zlib.compressobj(zdict=b"black quartz")
head = packer.compress(TEXT) + packer.flush(zlib.Z_SYNC_FLUSH)
other = copy.copy(packer)
for each, last in ((packer, b"one"), (other, b"two")):
    unpacker = zlib.decompressobj(zdict=b"black quartz").copy()
    start = unpacker.decompress(head + each.compress(last) + each.flush() + b"extra", 10)
    print(start, unpacker.eof, unpacker.copy().flush()[-9:], len(unpacker.flush()))
    print(unpacker.eof, unpacker.unused_data)
noise = random.Random(1).randbytes(70000) + bytes(200000)
print(zlib.decompress(zlib.compress(noise, 1)) == noise)
attempt(packer.compress, b"late")
attempt(zlib.decompress, b"not zlib")
attempt(zlib.decompress, zlib.compress(TEXT)[:-1])
attempt(zlib.decompress, zlib.compress(TEXT)[:-1] + b"?")
attempt(zlib.decompress, head)
attempt(zlib.compress, b"", 10)
attempt(zlib.compressobj, wbits=1)
attempt(zlib.decompressobj, 1)
