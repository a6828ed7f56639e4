# The words by which questions and searches are matched to pages. Case and Turkish letters do not matter.
#   ignore:   words that say nothing about the subject
#   same:     each line's words count as one
#   suffixes: endings to strip, for Turkish; English uses the Snowball stemmer
en:
  ignore: >
    a about all also am an and any are as at be been by can could did do does doing for from get give go goes had has
    have how i if in into is it its just let like many may me much must my need needed no not of on one or our out
    please s should show so some such tell than that the their them then there these they this to us use used using
    value want was we what when where whether which while who why will with work would you your
    calculate calculation calculator compute determine estimate find formula know look make perform require
    run carry help
  same:
    - dryer drier drying kiln oven dehydrator
    - moist humid
    - analysis analyse analyze analysing analyzing audit assessment survey
    - generation generates production
    - destruction destroy irreversibility
    - loss lose lost
    - efficiency efficient
    - vapour vapor
    - fluidised fluidized
    - remove removal
    - exergy exergetic availability
    - typical usual normal common
    - humidity rh
    - pitfall mistake
    - chp cogeneration cogen
    - exergoeconomic thermoeconomic
    - assign allocate assignment allocation
    - verify verification check validate
    - count number
    - gasifier gasification gasify gasifying
    - syngas producer
    - heating calorific
    - polarisation polarization overpotential
    - utilisation utilization
    - ultimate elemental
    - recirculation recycle recirculate
    - deposition coking soot
    - mean meaning definition define explain
tr:
  ignore: >
    acaba ama bana ben benim bir biz bu bunu çok da daha de diye en gibi göre hangi hem her için ile ise kaç kaçtır kadar ki
    lazım lütfen mı mi mıdır midir mu mü nasıl ne neden nedir nelerdir nerede nereye neyi niçin o olan olarak olduğunu olmalı
    olur şu var ve veya ya yok ın in un ün nın nin nun nün deki daki te ta ye yi
    ara ararken aranırken bul bulmak bulunur bulurken değer duyulduğunda duyulursa ederken edilir edilirken formül
    gerek gerekir gerekiyor gerekli gerektiğinde hesabı hesap hesapla hesaplama hesaplamak hesaplanır hesaplanırken hesaplarım hesaplarken
    ihtiyaç ihtiyacım istiyorum istendiğinde yap yapılır yapılırken yaparım yaparken yapmak
  same:
    - kurutma kurutucu kurutucum fırın
    - ekserji exergy ekzerji eksergi
    - analiz etüt etüdü denetim inceleme
    - proses süreç işlem
    - kayıp kaybı kaybediyor kaybolan kaybeder
    - yıkım tersinmezlik yıkılan
    - su suyu suyun
    - buharlaşma buharlaşır buharlaşan buharlaşacağını uçar
    - egzoz egzos baca
    - çiy çiğ
    - tipik olağan normal
    - rakım yükseklik
    - hata yanlış
    - kojenerasyon chp kojen
    - disipatif dissipative ürünsüz
    - ekserjiekonomik eksergoekonomik exergoekonomik termoekonomik
    - vana valf
    - gazlaştırıcı gazlaştırma gazifikasyon gazlaştırırken
    - koyh sofc
    - gerilim voltaj
    - bileşim kompozisyon
    - elementel elementer
    - yazarken yazılırken yazmak
    - uygularken uygulanırken uygulamak
    - belirlerken belirlenmek belirlemek belirlenir
    - tanım demek anlam
  suffixes: >
    lar ler lık lik luk lığ liğ luğ lı li lu nın nin nun ın in un sı si su yı yi yu ya ye da de ta te dan den tan ten
    nda nde ndan nden daki deki ndaki ndeki nı ni nu na ne la le yla yle dır dir dur tır tir ı i u a e
