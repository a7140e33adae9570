//! The encodings that a source may declare, under Python's names.
//!
//! `encoding_rs` follows the web, where a name often stands for Microsoft's extension of an encoding.
//! Where that gives another character than Python does, it is corrected here, except in Big5's
//! rows of kana (C6A1 to C7FC) and on the 20 codes of GB18030 that Python leaves to private use.

use encoding_rs as web;
use oem_cp::code_table::DECODING_TABLE_CP_MAP;
use oem_cp::code_table_type::TableType;

/// Each character as the web has it, and as Python does.
type Corrections = &'static [(char, char)];

const JIS: Corrections =
    &[('～', '〜'), ('∥', '‖'), ('－', '−'), ('￠', '¢'), ('￡', '£'), ('￢', '¬')];
const GB2312: Corrections = &[('·', '・'), ('—', '―')];
const KOI8_U: Corrections = &[('ў', '╝'), ('Ў', '╬')];
const BIG5: Corrections = &[
    ('‧', '•'),
    ('﹑', '､'),
    ('¯', '‾'),
    ('～', '∼'),
    ('⊕', '♁'),
    ('⊙', '☉'),
    ('∕', '／'),
    ('﹨', '＼'),
    ('￥', '¥'),
    ('￠', '¢'),
    ('￡', '£'),
];

/// The bytes that are control characters in every part of ISO 8859.
const CONTROLS: std::ops::Range<u8> = 0x80..0xa0;

/// Further names, after the one that [`Encoding::named`] knows.
const ALIASES: &[&str] = &[
    "utf_8 utf8 u8 utf cp65001",
    "ascii us_ascii us 646 ansi_x3.4_1968 iso646_us",
    "iso8859_1 latin_1 latin1 latin l1 8859 iso8859 cp819 ibm819",
    "iso8859_2 latin2 l2",
    "iso8859_3 latin3 l3",
    "iso8859_4 latin4 l4",
    "iso8859_5 cyrillic",
    "iso8859_6 arabic",
    "iso8859_7 greek greek8",
    "iso8859_8 hebrew",
    "iso8859_9 latin5 l5",
    "iso8859_10 latin6 l6",
    "iso8859_11 thai tis_620 tis620",
    "iso8859_13 latin7 l7",
    "iso8859_14 latin8 l8",
    "iso8859_15 latin9 l9",
    "iso8859_16 latin10 l10",
    "mac_roman macroman macintosh",
    "mac_cyrillic maccyrillic",
    "shift_jis shiftjis sjis s_jis",
    "cp932 932 ms932 mskanji ms_kanji",
    "euc_jp eucjp ujis u_jis",
    "iso2022_jp iso2022jp iso_2022_jp",
    "gb2312 chinese euc_cn euccn gb2312_80 gb2312_1980",
    "gbk 936 cp936 ms936",
    "gb18030 gb18030_2000",
    "big5 big5_tw big5hkscs big5_hkscs hkscs",
    "cp950 950 ms950",
    "euc_kr euckr korean ksc5601 ks_c_5601 ks_c_5601_1987 ksx1001 cp949 949 ms949 uhc",
];

#[derive(Clone, Copy)]
pub enum Encoding {
    Utf8,
    Ascii,
    /// A part of ISO 8859, which the web's encoding matches except on [`CONTROLS`].
    Iso(&'static web::Encoding),
    /// A code page of Windows, whose gaps the web fills with control characters.
    Windows(&'static web::Encoding),
    Dos(&'static TableType),
    Other(&'static web::Encoding, Corrections),
}

impl Encoding {
    pub fn named(written: &str) -> Option<Self> {
        Some(match usual_name(written).as_str() {
            "utf_8" => Self::Utf8,
            "ascii" => Self::Ascii,
            "koi8_r" => Self::Other(web::KOI8_R, &[]),
            "koi8_u" => Self::Other(web::KOI8_U, KOI8_U),
            "mac_roman" => Self::Other(web::MACINTOSH, &[]),
            "mac_cyrillic" => Self::Other(web::X_MAC_CYRILLIC, &[]),
            "shift_jis" => Self::Other(web::SHIFT_JIS, JIS),
            "cp932" => Self::Other(web::SHIFT_JIS, &[]),
            "euc_jp" => Self::Other(web::EUC_JP, JIS),
            "iso2022_jp" => Self::Other(web::ISO_2022_JP, JIS),
            "gb2312" => Self::Other(web::GBK, GB2312),
            "gbk" => Self::Other(web::GBK, &[]),
            "gb18030" => Self::Other(web::GB18030, &[]),
            "big5" => Self::Other(web::BIG5, BIG5),
            "cp950" => Self::Other(web::BIG5, &[]),
            "euc_kr" => Self::Other(web::EUC_KR, &[]),
            name => return Self::numbered(name),
        })
    }

    fn numbered(name: &str) -> Option<Self> {
        let labelled = |label: String| web::Encoding::for_label(label.as_bytes());
        let number = |prefixes: &[&str]| -> Option<u16> {
            prefixes.iter().find_map(|prefix| name.strip_prefix(prefix)?.parse().ok())
        };
        if let Some(part) = number(&["iso8859_", "iso_8859_"]) {
            labelled(format!("iso-8859-{part}")).map(Self::Iso)
        } else if let Some(page @ (874 | 1250..=1258)) = number(&["cp", "windows_", ""]) {
            labelled(format!("windows-{page}")).map(Self::Windows)
        } else {
            DECODING_TABLE_CP_MAP.get(&number(&["cp", "ibm", ""])?).map(Self::Dos)
        }
    }

    /// `None` stands for bytes that do not decode.
    pub fn decode(self, bytes: &[u8]) -> Vec<Option<char>> {
        let by_byte = |decode: &dyn Fn(u8) -> Option<char>| {
            let table: Vec<_> = (0..=u8::MAX).map(decode).collect();
            bytes.iter().map(|&byte| table[byte as usize]).collect()
        };
        match self {
            Self::Utf8 => on_the_web(web::UTF_8, bytes, &[]),
            Self::Ascii => by_byte(&|byte| byte.is_ascii().then_some(byte.into())),
            Self::Iso(like) => by_byte(&|byte| {
                if CONTROLS.contains(&byte) {
                    Some(byte.into())
                } else {
                    on_the_web(like, &[byte], &[])[0]
                }
            }),
            Self::Windows(like) => by_byte(&|byte| {
                let is_gap = |it: &char| CONTROLS.contains(&byte) && it.is_control();
                on_the_web(like, &[byte], &[])[0].filter(|it| !is_gap(it))
            }),
            Self::Dos(table) => by_byte(&|byte| table.decode_char_checked(byte)),
            Self::Other(like, corrections) => on_the_web(like, bytes, corrections),
        }
    }
}

fn usual_name(written: &str) -> String {
    let name = written.to_ascii_lowercase().replace('-', "_");
    // Emacs adds the kind of line end, as in `utf-8-unix`.
    let is = |stem| name.strip_prefix(stem).is_some_and(|it| it.is_empty() || it.starts_with('_'));
    if is("utf_8") {
        return "utf_8".into();
    } else if ["latin_1", "iso_8859_1", "iso_latin_1"].into_iter().any(is) {
        return "iso8859_1".into();
    }
    let name = name.trim_matches('_');
    let names = ALIASES.iter().find(|names| names.split(' ').any(|alias| alias == name));
    names.and_then(|names| names.split(' ').next()).unwrap_or(name).into()
}

fn on_the_web(
    encoding: &'static web::Encoding,
    bytes: &[u8],
    corrections: Corrections,
) -> Vec<Option<char>> {
    let corrected = |character| match corrections.iter().find(|pair| pair.0 == character) {
        Some(&(_, python)) => Some(python),
        None => (character != char::REPLACEMENT_CHARACTER).then_some(character),
    };
    encoding.decode_without_bom_handling(bytes).0.chars().map(corrected).collect()
}
