def doubted(translator, text):
    return {text[doubt.start : doubt.end]: doubt for doubt in translator.doubts(text)}


def test_plain_text_has_no_doubt(translator):
    assert translator.doubts("Děkujeme za objednávku.") == []


def test_an_unsettled_sense_offers_the_other(translator):
    doubt = doubted(translator, "Mluvili o tom kole.")["kole"]
    assert doubt.reason == "sense"
    assert {"bicykli", "kolese"} & set(doubt.alternatives)


def test_a_context_settles_a_sense(translator):
    assert "kole" not in doubted(translator, "Jezdím na horském kole.")


def test_a_guess_is_a_doubt(translator):
    assert doubted(translator, "Mám nový frmolátořík.")["frmolátořík"].reason == "guess"


def test_a_close_reading_offers_its_translation(translator):
    doubt = doubted(translator, "Už to vědí a souhlasí? Ne, nesouhlasí.")["nesouhlasí"]
    assert doubt.reason == "reading"
    assert doubt.alternatives in [("nesúhlasí",), ("nesúhlasia",)]


def test_offsets_are_those_of_the_source(translator):
    text = "{n, plural, one {# frmolátořík} other {# dní}}"
    assert "frmolátořík" in doubted(translator, text)


def test_another_language_has_no_doubts(translator):
    assert translator.doubts("Please do not reply to this message.") == []
