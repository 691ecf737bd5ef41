package words

import (
	"regexp"
	"strings"
)

const (
	ownName = firstOwnRole << iota
	person
	team
	conjunction
	courtesy // the rest of a polite question
)

var respondentLexicon = newLexicon(map[role]string{
	ownName: `name, names, surname, forename, firstname, lastname, fullname, username, nickname, initials, who are you,
		vorname, nachname, familienname, benutzername, nutzername, wie heißen sie, wie heißt du, nom, prénom,
		nom d'utilisateur, comment vous appelez vous, nombre, nombres, apellido, apellidos, cómo se llama,
		cómo te llamas, nome, cognome, nominativo, come ti chiami, sobrenome, apelido, naam, voornaam, achternaam,
		gebruikersnaam, navn, fornavn, efternavn, etternavn, namn, förnamn, efternamn, vad heter du, hva heter du,
		hvad hedder du, nimi, nimesi, etunimi, sukunimi, imię, nazwisko, jméno, příjmení, nume, numele, prenume,
		prenumele, név, neve, neved, vezetéknév, keresztnév, ad soyad, adı soyadı, adınız, soyadınız, soyadı, isim,
		isminiz, όνομα, επώνυμο, ονοματεπώνυμο, имя, фамилия, фио, ф.и.о, как вас зовут, ім'я, прізвище, піб, الاسم,
		اسم, اسمك, nama, 氏名, 名前, 姓名, 名字, ユーザー名, 回答者名, 用户名, 이름, 성명, 성함,
		email, e mail, mail, emailaddress, mailadresse, courriel, adresse électronique, correo, posta elettronica,
		mailadres, emailadres, e post, epost, e postadresse, e postadress, sähköposti, sähköpostiosoite, e posta,
		ηλεκτρονικού ταχυδρομείου, почта, почты, пошта, пошти, البريد الإلكتروني, surel, メール, 邮箱, 电子邮件,
		電子郵件, 이메일`,
	person:      persons + ", who",
	team:        teams + ", role, position, title, rank, funktion, fonction, cargo",
	conjunction: "and, &, und, et, y, e, en, og, och, ja, i, a, și, és, ve, και, и, та, و, dan, と, 和, 及, 및",
	courtesy: `what, is, s, your, you, my, please, enter, write, type, give, state, provide, select, choose, here, the,
		of, or, first, last, given, family, full, user, address, work, contact, recipient, optional, required, q, ihr,
		ihre, ihren, dein, deine, wie, lautet, ist, bitte, geben, sie, ein, an, vollständiger, des, der, adresse,
		experten, teilnehmers, quel, quelle, est, votre, vos, ton, complet, de, du, l, famille, veuillez, indiquer,
		saisir, cuál, es, su, sus, tu, completo, del, dirección, electrónico, usuario, por favor, escriba, qual, il,
		tuo, suo, indirizzo, utente, o, seu, endereço, wat, uw, je, jouw, volledige, adres, dit, ditt, din, fulde,
		fullt, hvad, hva, vad, er, är, mikä, on, koko, twoje, podaj, vaše, celé, adresa, dvs, dumneavoastră, teljes,
		az, ön, cím, nedir, adresi, το, σας, διεύθυνση, ваше, ваша, ваши, ваш, укажите, введите, полное, адрес,
		электронной, электронная, пользователя, эксперта, адреса, електронної, електронна, експерта, الكامل, ما, هو,
		عنوان, anda, lengkap, siapa, alamat, お, ご, の, は, を, あなた, アドレス, 入力してください, 教えてください, 您,
		你, 的, 请输入, 请填写, 地址, 是, 주소, 귀하, 의`,
})

// Identifies reports whether a question asks for the respondent's own name or e-mail address. The name of a team
// or a place is not that, since two respondents may share it.
func Identifies(heading string) bool {
	if len(heading) > longestHeading || !hasLetter(heading) {
		return false
	}
	question := withoutRemark(heading)
	remark := heading[len(question):]
	if r := respondentLexicon.read(remark); r.has(team) && !r.has(conjunction) {
		return false
	}
	return asksForName(question) || asksForName(partCamelCase(question))
}

func asksForName(question string) bool {
	s := respondentLexicon.read(question)
	switch {
	case s.has(unknownWord), s.has(team) && !joinsTeam(s):
		return false
	case s.has(ownName):
		return true
	}
	return s.at(0).is(person) && s.skip(1, sign) == len(s) && s.at(1).text != "#"
}

// joinsTeam is true of "Name and agency", which asks for both.
func joinsTeam(s sentence) bool {
	for i, t := range s {
		if t.is(team) {
			return s[:i].has(ownName) && s[:i].has(conjunction)
		}
	}
	return false
}

var emailAddress = regexp.MustCompile(`^[^\s@<>(),;:]+@[\pL\pN-]+(\.[\pL\pN-]+)*\.\pL{2,}$`)

// IsEmail reports whether the text is one e-mail address.
func IsEmail(text string) bool {
	return len(text) <= 254 && strings.Contains(text, "@") && emailAddress.MatchString(strings.TrimSpace(text))
}
