"""The site's own labels. Templates and scripts both read them from here."""

from exerbook.core.text import Lang, Text

_WORDS = {
    "calculate": Text("Calculate", "Hesapla"),
    "close": Text("Close", "Kapat"),
    "worked_example": Text("Worked example", "Çözümlü örnek"),
    "example_inputs": Text("Inputs of the worked example", "Çözümlü örneğin girdileri"),
    "en": Text("English", "İngilizce"),
    "tr": Text("Turkish", "Türkçe"),
    "symbol": Text("Symbol", "Sembol"),
    "meaning": Text("Meaning", "Anlamı"),
    "unit": Text("Unit", "Birim"),
    "range_or_value": Text("Range or value", "Aralık veya değer"),
    "source": Text("Source", "Kaynak"),
    "validity": Text("Valid for", "Geçerlilik"),
    "inputs": Text("Inputs", "Girdiler"),
    "results": Text("Results", "Sonuçlar"),
    "filled_in": Text("Not given, so assumed or derived", "Verilmeyen, varsayılan veya türetilen değerler"),
    "read_from_question": Text("Read from your question", "Sorunuzdan okunanlar"),
    "default": Text("default", "varsayılan"),
    "derived": Text("derived", "türetilmiş"),
    "steps": Text("Steps", "Hesap adımları"),
    "warning": Text("Warning", "Uyarı"),
    "related": Text("Related pages", "İlgili sayfalar"),
    "solve_for": Text("Solve for", "Aranan büyüklük"),
    "not_given": Text("not given", "verilmedi"),
    "add": Text("Add", "Ekle"),
    "remove": Text("Remove", "Kaldır"),
    "currency": Text("currency", "para birimi"),
    "name": Text("Name", "Ad"),
    "load_file": Text("Load a file", "Dosya yükle"),
    "all_columns": Text("All columns", "Bütün sütunlar"),
    "same_name": Text("Two rows have this name.", "İki satırın adı aynı."),
    "reset": Text("Reset to the example", "Örneğe dön"),
    "copy_link": Text("Copy link", "Bağlantıyı kopyala"),
    "copy_curl": Text("Copy as curl", "curl olarak kopyala"),
    "copy_python": Text("Copy as Python", "Python olarak kopyala"),
    "copied": Text("Copied.", "Kopyalandı."),
    "copy_by_hand": Text("Select the text and copy it.", "Metni seçip kopyalayın."),
    "no_result": Text("There is no result until this is put right:", "Şunlar düzeltilmeden sonuç verilemez:"),
    "bad_link": Text(
        "The inputs in this link cannot be read. It may have been cut short.",
        "Bu bağlantıdaki girdiler okunamıyor. Bağlantı eksik kopyalanmış olabilir.",
    ),
    "offline": Text(
        "The calculation service cannot be reached. Live results need “exerbook serve”.",
        "Hesaplama servisine ulaşılamıyor. Canlı sonuçlar için “exerbook serve” çalışıyor olmalı.",
    ),
    "question": Text("What do you need to work out?", "Neyi hesaplamak istiyorsunuz?"),
    "question_hint": Text("Where does my dryer lose exergy?", "Kurutucum ekserjiyi nerede kaybediyor?"),
    "ask": Text("Ask", "Sor"),
    "read": Text("In the handbook", "El kitabında"),
    "also": Text("Other calculators", "Diğer hesaplayıcılar"),
    "open_calculator": Text("Enter your own numbers", "Kendi değerlerinizi girin"),
}


def words(lang: Lang) -> dict[str, str]:
    return {key: text[lang] for key, text in _WORDS.items()}
