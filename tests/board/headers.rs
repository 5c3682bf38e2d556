//! The MAC's reading of a header, against Wireshark's.

use super::desk::Desk;
use chipwright_golden::{board::mac::Header, codes::crc::Spec};
use chipwright_radio::{pcap, phy::Frame};
use std::{fs::File, time::Duration};

#[test]
fn every_form_of_header_is_read_as_tshark_reads_it() {
    let desk = Desk::new();
    let file = File::create(desk.0.path().join("a.pcap")).unwrap();
    let (mut writer, mut expected) =
        (pcap::Writer::new(file, pcap::LinkType::Ieee802154).unwrap(), Vec::new());
    for form in 0..3 * 3 * 3 * 2 * 2u16 {
        let [destination, source] =
            [form % 3, form / 3 % 3].map(|mode| [0, 2, 3][usize::from(mode)]);
        let (version, compressed, unnumbered) = (form / 9 % 3, form / 27 % 2, form / 54);
        // The older versions forbid these, so there is nothing to agree on.
        if version < 2
            && (unnumbered == 1
                || (compressed == 1 && destination * source == 0)
                || destination + source == 0)
        {
            continue;
        }
        let control = 1
            | compressed << 6
            | unnumbered << 8
            | destination << 10
            | version << 12
            | source << 14;
        let frame: Vec<u8> = control.to_le_bytes().into_iter().chain(1..30).collect();
        let header = Header::parse(&frame).unwrap();
        let pans = [header.destination_pan, header.source_pan]
            .map(|pan| pan.map(|it| format!("{it:#06x}")));
        let addresses =
            [header.destination, header.source].map(|address| address.map(|it| it.to_string()));
        let fields =
            [header.sequence.map(|it| it.to_string())].into_iter().chain(pans).chain(addresses);
        expected.push(fields.flatten().collect::<Vec<_>>().join(" "));
        let psdu = Spec::Fcs16.append(&frame);
        writer
            .write(&Frame { psdu, fcs_ok: true, fcs_bytes: 2, ..Frame::default() }, Duration::ZERO)
            .unwrap();
    }
    let names = ["seq_no", "dst_pan", "src_pan", "dst16", "dst64", "src16", "src64"];
    let fields: String = names.iter().map(|name| format!(" -e wpan.{name}")).collect();
    let read = desk.output(&mut desk.command("tshark", &format!("-r a.pcap -T fields {fields}")));
    let read: Vec<String> =
        read.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
    assert_eq!(read, expected);
    assert_eq!(read.len(), 60);
}
